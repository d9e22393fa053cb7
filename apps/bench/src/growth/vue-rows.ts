import { Container, token } from '@heddle/core';
import { containerPlugin, provideScope, useInjected } from '@heddle/vue';
import { createRenderer, defineComponent, h } from 'vue';
import { range, type Work } from './case.js';

const Id = token<number>('Id');
const Api = token<string>('Api');

class RowModel {
  constructor(
    readonly id: number,
    readonly api: string,
  ) {}
}

const node = (): object => ({});
const nothing = (): null => null;
// A renderer that draws nothing, so that no DOM is needed.
const renderer = createRenderer<object, object>({
  createElement: node,
  createText: node,
  createComment: node,
  insert: nothing,
  remove: nothing,
  setText: nothing,
  setElementText: nothing,
  patchProp: nothing,
  parentNode: nothing,
  nextSibling: nothing,
});

const Row = defineComponent({
  props: { id: { type: Number, required: true } },
  setup(props) {
    provideScope((scope) => scope.registerInstance(Id, props.id));
    const api = useInjected(Api);
    const model = useInjected(RowModel);
    return () => h('li', `${api.value}/${model.value.id}`);
  },
});

export function vueRows(n: number): Work {
  const c = new Container();
  c.registerInstance(Api, '/rows');
  c.declareScoped(Id);
  c.registerClass(RowModel, [Id, Api], { lifetime: 'scoped' });
  const render = (): unknown =>
    h(
      'ul',
      range(n, (id) => h(Row, { id, key: id })),
    );
  const app = renderer.createApp({ render }).use(containerPlugin(c));
  return () => void app.mount({});
}
