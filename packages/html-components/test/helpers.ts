import { createProject, withoutCode } from '@plainpages/shared/testing';
import { renderHtml } from '@plainpages/vite-plugin-html-components';

/** Files for components, by their path in the components folder, with `.html` unless given. */
export const componentFiles = (components) =>
  Object.fromEntries(
    Object.entries(components).map(([name, text]) => [
      `src/components/${name.includes('.') ? name : `${name}.html`}`,
      text,
    ]),
  );

export async function renderAll(source, components = {}, { files = {}, ...options } = {}) {
  const { root } = createProject({ ...componentFiles(components), ...files });
  const warnings = [];
  const onWarning = (message) => warnings.push(withoutCode(message));
  try {
    return { ...(await renderHtml(source, { root, onWarning, ...options })), warnings, root };
  } catch (error) {
    error.message = error.message.replaceAll(`${root}/`, '');
    throw error;
  }
}

/** The HTML of a page that must give no warning. */
export async function render(source, components = {}, options = {}) {
  const { html, warnings } = await renderAll(source, components, { strict: true, ...options });
  if (warnings.length > 0 && options.strict !== false) throw new Error(warnings.join('\n'));
  return html;
}

export const withoutScopes = (html) => html.replace(/ data-s-\w+/g, '');

export const inputsOf = (project, ...pages) => ({
  rollupOptions: { input: pages.map((page) => `${project.root}/${page}`) },
});

export const sheetsOf = (html) =>
  [...html.matchAll(/<link rel="stylesheet"[^>]* href="([^"]+)"/g)].map((match) => match[1]);
