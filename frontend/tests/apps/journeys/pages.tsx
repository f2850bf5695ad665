import { Link } from 'react-router';

export const FirstPage = () => (
  <main style={{ height: 3000 }}>
    <h1>First</h1>
    <Link to="/second" style={{ display: 'block', marginTop: 900 }}>
      Onward
    </Link>
  </main>
);

export const SecondPage = () => (
  <main style={{ height: 3000 }}>
    <h1>Second</h1>
  </main>
);
