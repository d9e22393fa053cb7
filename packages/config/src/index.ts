export { loadSettings } from './load.js';
export { setting, type Setting, type SettingOptions } from './setting.js';
export { SettingsError, type SettingsIssue } from './settings-error.js';
export { readProperties, type FileFormat } from './sources/files.js';
export {
  fromEnv,
  fromFile,
  fromObject,
  type EnvOptions,
  type FileOptions,
  type Source,
} from './sources/source.js';
