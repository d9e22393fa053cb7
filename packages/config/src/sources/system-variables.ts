const words = (text: string): string[] => text.trim().split(/\s+/);

const NAMES = new Set([
  // Shells, terminals and desktops
  ...words(`
    BROWSER COLORTERM COLUMNS DESKTOP_SESSION DISPLAY EDITOR GROUP HISTFILE HISTSIZE HOME HOSTNAME
    HOSTTYPE LANG LANGUAGE LESS LINES LOGNAME MAIL MANPATH OLDPWD OSTYPE PAGER PATH PS1 PWD
    SESSION_MANAGER SHELL SHLVL TERM TMPDIR TZ UID USER VENDOR VISUAL`),
  // Windows
  ...words(`
    APPDATA CLIENTNAME COMPUTERNAME COMSPEC DRIVERDATA HOMEDRIVE HOMEPATH LOCALAPPDATA LOGONSERVER
    ONEDRIVE OS PATHEXT PROGRAMDATA PROGRAMFILES PROMPT PUBLIC SESSIONNAME SYSTEMDRIVE SYSTEMROOT TEMP
    TMP USERDOMAIN USERNAME USERPROFILE WINDIR`),
  // systemd, and Node's images for Docker
  ...words(
    'CACHE_DIRECTORY INVOCATION_ID LOGS_DIRECTORY STATE_DIRECTORY NODE_VERSION YARN_VERSION',
  ),
]);

const FAMILIES = /^(?:LC|XDG|SUDO|TERM|PROCESSOR)_|^SSH_(?:AUTH_SOCK|CLIENT|CONNECTION|TTY)$/;

/** Names that are usually an app's own, but not beside the variable of a program that sets them. */
const SET_BESIDE = new Map([
  ['NAME', 'WSL_DISTRO_NAME'],
  ['COLOR', 'npm_execpath'],
  ['NODE', 'npm_execpath'],
]);

/** Whether a variable of this name is there without anyone having set it for the app. */
export function isSystemVariable(name: string, lookUp: (name: string) => unknown): boolean {
  const sign = SET_BESIDE.get(name);
  if (sign !== undefined) return lookUp(sign) !== undefined;
  // Windows writes `Path` and `ProgramFiles`.
  return NAMES.has(name.toUpperCase()) || FAMILIES.test(name);
}
