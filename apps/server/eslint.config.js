import heddle from '@heddle/eslint-plugin';
import { defineConfig } from 'eslint/config';
import repository from '../../eslint.config.js';

export default defineConfig(
  { basePath: '../..', extends: [repository] },
  { files: ['src/**/*.{ts,tsx}'], extends: [heddle.configs.recommended] },
);
