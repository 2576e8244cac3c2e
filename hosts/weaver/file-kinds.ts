export const SOURCE_FILE = /\.(?:[mc]?[jt]s|[jt]sx)$/;

export const COMPONENT_FILE = /\.(?:vue|svelte)$/;

export const isTypeScript = (filename: string): boolean => /\.(?:[mc]?ts|tsx)$/.test(filename);
