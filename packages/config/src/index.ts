export { loadSettings } from './load.js';
export { setting, type Setting, type SettingOptions } from './setting.js';
export { SettingsError, type SettingsIssue } from './settings-error.js';
export type { FileFormat } from './sources/files.js';
export { readProperties, type PropertiesOptions } from './sources/properties.js';
export {
  fromEnv,
  fromFile,
  fromObject,
  type EnvOptions,
  type FileOptions,
  type Source,
} from './sources/source.js';
export type { SettingsWarning, WarningOptions } from './warnings.js';
