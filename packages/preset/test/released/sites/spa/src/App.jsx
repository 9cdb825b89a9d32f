import { useEffect, useState } from 'react';
import { Timer } from './Timer.jsx';

const TEAS = [
  { path: '/', name: 'Green', seconds: 120, celsius: 75 },
  { path: '/oolong', name: 'Oolong', seconds: 180, celsius: 90 },
  { path: '/black', name: 'Black', seconds: 240, celsius: 100 },
  { path: '/mint', name: 'Mint', seconds: 360, celsius: 100 },
];

export function App() {
  const [path, setPath] = useState(location.pathname);
  const tea = TEAS.find((each) => each.path === path) ?? TEAS[0];

  useEffect(() => {
    const follow = () => setPath(location.pathname);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function navigate(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, '', event.currentTarget.href);
    setPath(location.pathname);
  }

  return (
    <main>
      <img src="/teapot.svg" width="240" height="170" alt="" />
      <h1>{tea.name} tea</h1>
      <p>Pour the water at {tea.celsius} °C.</p>
      <Timer key={tea.path} seconds={tea.seconds} />
      <nav aria-label="Teas">
        {TEAS.map((each) => (
          <a key={each.path} href={each.path} aria-current={each === tea} onClick={navigate}>
            {each.name}
          </a>
        ))}
      </nav>
    </main>
  );
}
