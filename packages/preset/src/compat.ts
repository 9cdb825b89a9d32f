export * from '@plainpages/compat';
