import Chart from 'chart.js/auto';
import { PageTransition } from 'cuelight';
import { useEffect, useRef, useState } from 'react';

function Report() {
  const canvas = useRef();
  useEffect(() => {
    const chart = new Chart(canvas.current, {
      type: 'bar',
      data: { labels: ['a', 'b'], datasets: [{ data: [3, 5], backgroundColor: 'red' }] },
      options: { animation: false },
    });
    return () => {
      chart.destroy();
      document.title = 'destroyed';
    };
  }, []);

  return (
    <main style={{ height: 3000 }}>
      <h1 id="title">Report</h1>
      <input name="report" aria-label="Report" />
      <div className="pane" style={{ height: 50, overflow: 'auto' }}>
        <div style={{ height: 300 }} />
      </div>
      <div style={{ position: 'relative', width: 600, height: 300 }}>
        <canvas ref={canvas} />
      </div>
    </main>
  );
}

/** The exit lasts a minute, so that a test can look at it. The chart is half out of the window, so a picture that moved would show more of it. */
export function PictureScene() {
  const [isSwapped, setSwapped] = useState(false);
  return (
    <form>
      <button
        type="button"
        style={{ position: 'fixed', top: 40, right: 40, zIndex: 1 }}
        onClick={() => setSwapped(true)}
      >
        Swap
      </button>
      <PageTransition transitionKey={`${isSwapped}`} variant="fade" duration={isSwapped ? 60 : 0}>
        {isSwapped ? (
          <>
            <h1 id="title">Next</h1>
            <input name="next" aria-label="Next" />
          </>
        ) : (
          <Report />
        )}
      </PageTransition>
    </form>
  );
}
