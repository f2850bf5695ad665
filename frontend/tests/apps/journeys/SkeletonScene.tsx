import { Skeletonize } from 'cuelight';
import { useState } from 'react';

const RED = 'rgb(255, 0, 0)';
const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="red"/></svg>`;

/** All of its sample content is red, so a red pixel means that some of it shows. */
export function SkeletonScene() {
  const [isLoading, setLoading] = useState(true);
  return (
    <>
      <button onClick={() => setLoading(false)}>Load</button>
      <Skeletonize loading={isLoading}>
        <article style={{ width: 260, color: RED }}>
          <img src={PICTURE} alt="Porch" width={40} height={40} />
          <svg width={40} height={40}>
            <circle cx={20} cy={20} r={20} fill={RED} />
          </svg>
          <h2>Porch ❤️</h2>
          <p>
            A line that is long enough to wrap, with <a href="#more">a link</a> in it.
          </p>
          <input aria-label="Name" defaultValue="Porch" style={{ color: RED }} />
          <input aria-label="Armed" type="checkbox" defaultChecked style={{ accentColor: RED }} />
          <button style={{ background: RED }}>Restart</button>
        </article>
        <footer style={{ width: 260 }}>
          <b data-cue-skeleton="keep">Owner</b>
          <address style={{ position: 'relative', backgroundImage: `url('${PICTURE}')` }}>
            <div style={{ position: 'absolute', inset: 2, background: RED }}>Somebody</div>
            <br />
          </address>
        </footer>
      </Skeletonize>
      <button>After</button>
    </>
  );
}
