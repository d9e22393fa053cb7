import type { PageData } from '../page-data.js';
import { Explorer } from './explorer.js';

const data = JSON.parse(document.getElementById('data')!.textContent) as PageData;
document.title = `${data.title}: dependency graph`;
new Explorer(data, document.body);
