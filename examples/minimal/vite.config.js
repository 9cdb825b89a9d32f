import plainPages from '@plainpages/preset';

export default { plugins: [plainPages({ publishing: true })] };
