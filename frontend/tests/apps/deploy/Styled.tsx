import './Styled.css';

export default function Styled() {
  return <h1 className="styled">Styled {import.meta.env.RELEASE}</h1>;
}
