import { useEffect, useState } from 'react';

const format = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

export function Timer({ seconds }) {
  const [isRunning, setRunning] = useState(false);
  const [left, setLeft] = useState(seconds);

  useEffect(() => {
    if (!isRunning) return undefined;
    // Counting ticks would run slow in a background tab, so each one reads the clock.
    const end = Date.now() + seconds * 1000;
    const tick = () => setLeft(Math.max(0, Math.ceil((end - Date.now()) / 1000)));
    const interval = setInterval(tick, 250);
    return () => clearInterval(interval);
  }, [isRunning, seconds]);

  function toggle() {
    setLeft(seconds);
    setRunning(!isRunning);
  }

  return (
    <>
      <div role="timer">{left > 0 ? format(left) : 'Ready'}</div>
      <button type="button" onClick={toggle}>
        {isRunning ? 'Reset' : 'Start'}
      </button>
    </>
  );
}
