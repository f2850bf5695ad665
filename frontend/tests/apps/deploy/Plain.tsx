export default function Plain() {
  return <h1>Plain {import.meta.env.RELEASE}</h1>;
}
