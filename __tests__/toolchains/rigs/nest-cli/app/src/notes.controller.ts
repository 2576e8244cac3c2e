import { Controller, Post } from '@nestjs/common';
import { DataSource } from 'typeorm';

@Controller('notes')
export class NotesController {
  constructor(private readonly database: DataSource) {}

  @Post()
  add() {
    const notes = this.database.getRepository('Note');
    return notes.save(notes.create({ text: ' paid ' }));
  }
}
