export default function Slow() {
  return <h1>Slow</h1>;
}
