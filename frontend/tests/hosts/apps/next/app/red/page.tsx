/** A page that is easy to tell in a screenshot. */
export default function Red() {
  return <h1 style={{ height: 3000, margin: 0, background: 'red' }}>Red</h1>;
}
