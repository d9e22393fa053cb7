'use client';

import { Container } from '@heddle/core';
import { ContainerProvider } from '@heddle/react';
import { type ReactNode, useState } from 'react';
import { WordsPerMinute } from './estimate';

function createContainer(): Container {
  const container = new Container();
  container.registerInstance(WordsPerMinute, 250);
  return container;
}

export function Providers({ children }: { children: ReactNode }): ReactNode {
  // Client components also render on the server, where a module's container would be every user's.
  const [container] = useState(createContainer);
  return <ContainerProvider container={container}>{children}</ContainerProvider>;
}
