export const products: object[] = [{ slug: 'cup', price: 3 }, { slug: 'pot', price: 9 }];
