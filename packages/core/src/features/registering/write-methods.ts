/** The methods of a container that change its registrations or take its instances away. */
export const WRITE_METHODS = [
  'register',
  'registerInstance',
  'registerLazy',
  'registerClass',
  'registerAsync',
  'registerLazyAsync',
  'registerMaker',
  'registerIf',
  'alias',
  'contribute',
  'decorate',
  'declareScoped',
  'release',
  'releaseAll',
  'resetInstances',
] as const;
