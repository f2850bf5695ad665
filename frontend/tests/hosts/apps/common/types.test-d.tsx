import { AnimatedList, toast, useBreakpoint, useFormInput } from 'cuelight';
import { withToasts } from 'cuelight/http';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const isType =
  <Expected,>() =>
  <Actual,>(_value: Actual, ..._proof: Equal<Actual, Expected> extends true ? [] : [never]) => {};

type Camera = { id: number; name: string };
declare const camera: Camera;

export async function Types() {
  const handle = toast.promise(async () => camera, {
    success: (value) => isType<Camera>()(value),
    error: async (error) => ({ title: error.message, duration: 0 }),
  });
  isType<Camera>()(await handle);
  isType<Camera>()(await handle.unwrap());
  toast.dismiss(handle);
  // @ts-expect-error the value has no such key
  toast.promise(Promise.resolve(camera), { success: (value) => value.title });
  // @ts-expect-error not a position
  toast.error(new Error(), { position: 'middle' });
  await withToasts(fetch)('/', { toast: false });
}

export function Hooks() {
  const [values, setValue] = useFormInput({ name: '', days: 0 });
  isType<number>()(values.days);
  setValue('days', 3);
  // @ts-expect-error the wrong type for this key
  setValue('days', '3');
  // @ts-expect-error no such key
  setValue('weeks', 3);

  useBreakpoint('wide', null, { wide: 900 });
  // @ts-expect-error no such breakpoint
  useBreakpoint('wide');

  return (
    <>
      <AnimatedList
        items={[camera]}
        keyExtractor={(item) => item.id}
        renderItem={(item) => void isType<Camera>()(item)}
      />
      {/* @ts-expect-error the item has no such key */}
      <AnimatedList items={[camera]} keyExtractor={(item) => item.key} renderItem={() => null} />
    </>
  );
}
