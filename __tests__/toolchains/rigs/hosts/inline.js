import { configure } from 'babel-plugin-aspects/register';

configure({ pointcuts: [{ aspect: './src/aspects.ts#Audit', classes: '*Service' }] });
