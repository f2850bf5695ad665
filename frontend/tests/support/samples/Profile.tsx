import './Profile.css';
import type { CSSProperties } from 'react';

export const photo = (color: string) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="54"><path d="M0 0h96v54H0z" fill="${color}"/><circle cx="48" cy="22" r="10" fill="gold"/><path d="M0 54l30-24 22 16 14-8 30 16z" fill="#124"/></svg>`,
  )}`;

/** A card in plain HTML and CSS, with one of everything that a skeleton has to hide. */
export function Profile({ name = 'Porch camera', color = 'crimson', checked = true }) {
  return (
    <article className="sample-card" style={{ '--sample': color } as CSSProperties}>
      <div className="sample-cover" />
      <header className="sample-row">
        <img className="sample-photo" src={photo(color)} alt={name} />
        <div className="sample-grow">
          <h2>{name} 🎥</h2>
          <small>
            <span className="sample-dot" /> Seen <b>today</b>
          </small>
        </div>
        <span className="badge">Live</span>
      </header>
      <p>
        It saw a parcel arrive at the front door, and{' '}
        <a href="#clip">
          saved <em>a clip</em> of it
        </a>{' '}
        for <mark>thirty days</mark> 📦.
      </p>
      <ul>
        <li>Night vision</li>
        <li>
          <span className="sample-inline">
            <svg width="14" height="14" aria-hidden>
              <circle cx="7" cy="7" r="6" fill={color} />
            </svg>
            Two-way sound
          </span>
        </li>
      </ul>
      <div className="sample-row">
        <div className="sample-banner" style={{ backgroundImage: `url("${photo(color)}")` }}>
          {name}
        </div>
        <img className="sample-thumb" src="data:," alt={name} />
        <progress className="sample-grow" aria-label="Disk" value={checked ? 0.8 : 0.2} />
      </div>
      <div className="sample-row">
        <input className="sample-grow" aria-label="Name" defaultValue={name} />
        <select aria-label="Quality">
          <option>4K</option>
        </select>
      </div>
      <div className="sample-row">
        <label className="sample-grow">
          <input type="checkbox" defaultChecked={checked} /> Alerts
        </label>
        <button className="sample-button">Restart</button>
      </div>
    </article>
  );
}
