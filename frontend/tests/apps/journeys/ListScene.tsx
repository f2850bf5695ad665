import { AnimatedList } from 'cuelight';
import { useState } from 'react';

export function ListScene() {
  const [names, setNames] = useState(['Porch', 'Gate', 'Garage']);
  return (
    <>
      <button onClick={() => setNames(names.toReversed())}>Reverse</button>
      <table>
        <AnimatedList
          as="tbody"
          items={names}
          keyExtractor={(name) => name}
          renderItem={(name) => (
            <td>
              <button onClick={() => setNames(names.filter((other) => other !== name))}>{name}</button>
            </td>
          )}
        />
      </table>
    </>
  );
}
