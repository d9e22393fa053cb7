import { attempt, execute } from './programs.js';

/** The npm registry at `address`. Throws unless that is a web address with no credentials in it. */
export function registryAt(address) {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!/^https?:$/.test(url?.protocol)) {
    throw new Error(
      'Say where to publish, as there is no default: npm run release -- --registry <http or https address>',
    );
  }
  if (url.username || url.password) {
    throw new Error('Take the credentials out of the address, and sign in with "npm login".');
  }
  // A registry for the scope in the user's .npmrc would win over `--registry` alone.
  const flags = [`--registry=${url}`, `--@heddle:registry=${url}`];

  return {
    has(name, version) {
      const args = ['view', `${name}@${version}`, 'version', '--prefer-online', ...flags];
      const { status, stdout, stderr } = attempt('npm', args);
      if (status === 0) return stdout.trim() !== '';
      if (stderr.includes('E404')) return false;
      throw new Error(`The registry did not say whether it has ${name}.\n${stderr}`);
    },

    publish(tarball) {
      // npm may ask for a one-time password, so it gets the terminal.
      const args = ['publish', tarball, '--access=public', '--loglevel=warn', ...flags];
      execute('npm', args, { stdio: 'inherit' });
    },
  };
}
