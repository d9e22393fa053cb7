import { manualGroups, readme } from './manual.js';

/** The home page. Its sample and its lists of pages are the README's, so they cannot go stale. */
export function homePage() {
  const groups = manualGroups();
  const pages = groups.flatMap(({ items }) => items);
  const tutorial = pages.find(({ text }) => /tutorial/i.test(text));
  const frontMatter = {
    layout: 'home',
    hero: {
      name: 'Heddle',
      text: 'Dependency injection for TypeScript',
      tagline:
        "It builds your services, keeps each request's objects apart, and closes everything in order.",
      actions: [
        { theme: 'brand', text: 'Get started', link: pages[0].link },
        ...(tutorial ? [{ theme: 'alt', text: 'Tutorial', link: tutorial.link }] : []),
        { theme: 'alt', text: 'Why Heddle', link: '/overview' },
        { theme: 'alt', text: 'API reference', link: '/api/' },
      ],
    },
  };
  const [sample] = /^```ts[^]*?^```/m.exec(readme());
  const cards = groups.map(({ text, items }) => {
    const links = items.map((item) => `- [${item.text}](${item.link})`);
    return `<section>\n\n### ${text}\n\n${links.join('\n')}\n\n</section>`;
  });
  return [
    `---\n${JSON.stringify(frontMatter)}\n---`,
    sample,
    '## The manual',
    `<div class="manual-groups">\n${cards.join('\n')}\n</div>\n`,
  ].join('\n\n');
}
