export * from './browser.ts';
export * from './counting-server.ts';
export * from './debug.ts';
export * from './document.ts';
export * from './project.ts';
export * from './samples.ts';
