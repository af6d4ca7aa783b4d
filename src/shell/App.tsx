import { useEffect, type ReactNode } from 'react';
import { Boundary } from '../components/Boundary';
import { Problem } from '../components/notices';
import { routeOf } from '../query/places';
import { attempt, Refusal } from '../query/refusal';
import { usePageStatus } from '../state/activity';
import { go, useAddress } from '../state/address';
import { Header } from './Header';
import { PLACES } from './places';
import { ProgressBar } from './ProgressBar';
import './shell.css';

/** It has the status to itself, so that a change of status renders nothing else. */
function Main({ children }: { children: ReactNode }): ReactNode {
  return (
    <main tabIndex={-1} data-status={usePageStatus()}>
      {children}
      <ProgressBar />
    </main>
  );
}

export function App(): ReactNode {
  const { link, fault } = useAddress();
  const route = attempt(() => routeOf(link));
  // Count has the form with which to mend a link that leads nowhere.
  const place = route instanceof Refusal ? 'count' : route.place;
  const { label, View } = PLACES[place];
  useEffect(() => {
    document.title = `${label} · Pólya Explorer`;
  }, [label]);
  return (
    <>
      <Header place={place} />
      <Main>
        <Boundary key={place} resetOn={link}>
          {fault && place !== 'count' ? (
            <Problem error={fault}>
              <button type="button" className="button" onClick={() => go(link)}>
                Open what could be read
              </button>
            </Problem>
          ) : (
            <View link={link} />
          )}
        </Boundary>
      </Main>
      <footer className="note no-print">
        <p>
          Computed in this tab; nothing is sent anywhere. After Slepian (1953), Harrison (1963), Carić and
          Živković (2016), Pawelski (2022) and Carić’s thesis. <a href="licences.txt">Licences</a>.
        </p>
      </footer>
    </>
  );
}
