/**
 * Tells a gateway in this process, before the reply is sent, that access has changed for some subjects.
 * Gateways in other processes learn it from `auth.accessChanges`.
 */
export interface AccessSignal {
  send(subjects: string[]): void;
  listen(hear: (subjects: string[]) => void): void;
}

/** Notified when a change of access commits. */
export const ACCESS_CHANNEL = 'braid_access';

export function createAccessSignal(): AccessSignal {
  const listeners: ((subjects: string[]) => void)[] = [];
  return {
    send: (subjects) => listeners.forEach((hear) => hear(subjects)),
    listen: (hear) => void listeners.push(hear),
  };
}
