import { notFound, redirect } from 'next/navigation';
import { catalog } from '@/lib/catalog';

export async function GET(_request: Request, { params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  if (id === 'chai') redirect('/api/products/tea');
  return Response.json((await catalog.find(id)) ?? notFound());
}
