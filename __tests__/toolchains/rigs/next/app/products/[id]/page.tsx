import { weave } from 'babel-plugin-aspects/runtime';
import { notFound, redirect } from 'next/navigation';
import { Observed, OrElse } from '@/aspects/shared';
import { catalog } from '@/lib/catalog';

export const generateStaticParams = () => [{ id: 'tea' }];

export default async function ProductPage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  if (id === 'chai') redirect('/products/tea');
  const product = (await catalog.find(id)) ?? notFound();
  return <h1>{product.name}</h1>;
}
weave([OrElse(() => <h1>Try again later</h1>), Observed], ProductPage);
