export * from './browser.ts';
export * from './project.ts';
