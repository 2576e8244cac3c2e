// Nothing imports this file. TypeORM finds it by a glob.
import { BeforeInsert, Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { Audit } from './aspects.js';

@Entity()
export class Note {
  @PrimaryGeneratedColumn() id: number;
  @Column() text: string;

  @BeforeInsert()
  @Audit
  trim() {
    this.text = this.text.trim();
  }
}
