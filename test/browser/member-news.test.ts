import { scheduleClass } from '../support/classes.js';
import { ok } from '../support/client.js';
import { at } from '../support/clock.js';
import { openStudio } from '../support/studio.js';
import { describeAtBothWidths } from './support/browser.js';

describeAtBothWidths('A member whose plans the studio has changed', (open) => {
  it('reads what is closed, canceled and moved, and not what she canceled herself', async () => {
    const { studio, admin, trainer, ana } = await openStudio();
    const join = async (name, time) => {
      const { path } = await scheduleClass(trainer, { name, time });
      return { path, seat: (await ok(ana.post(`${path}/seats`))).uuid };
    };
    const close = (from, to, reason) =>
      ok(admin.post('/closures', { from, to, reason, cancelTrainings: true }));
    await ok(ana.delete(`/trainings/${(await join('Pilates', at(2, '16:00'))).seat}`));
    await ok(admin.delete((await join('Core', at(2, '18:00'))).path));
    await ok(admin.patch((await join('Spin', at(3, '18:00'))).path, { time: at(3, '19:00') }));
    await ana.book(at(4));
    await join('Vinyasa', at(4, '18:00'));
    await close('2027-03-04', '2027-03-05', 'New floor');
    await close('2027-03-15', '2027-03-15', 'Staff day');
    await close('2027-03-26', '2027-03-27', 'Easter');
    await close('2027-04-05', '2027-04-05', 'Painting');

    const tab = await open(studio, { as: ana, path: '/' });
    const canceled = tab.page.getByRole('region', { name: 'Canceled' });
    await tab.see(/15 Mar · Staff day/);
    await tab.see('The studio canceled this class.', canceled);
    expect(await canceled.getByRole('listitem').allTextContents()).toEqual([
      expect.stringMatching(/2 Mar.*Core.*The studio canceled this class/),
      expect.stringMatching(/4 Mar.*Personal training with Tom.*closed then: New floor/),
      expect.stringMatching(/4 Mar.*Vinyasa.*closed then: New floor/),
    ]);
    expect(await tab.page.getByText(/Pilates|Painting/).count()).toBe(0);
    const moved = 'The studio changed the time. You can cancel for free until the start.';
    await tab.see(moved, tab.page.getByRole('article'));
    await tab.check('home-with-news');

    await tab.press('Spin');
    await tab.page.getByRole('heading', { name: 'Spin' }).waitFor();
    await tab.see(moved);
    await tab.check('moved-seat');

    await tab.goTo('Home');
    await tab.press(/Vinyasa/, canceled);
    await tab.page.getByRole('heading', { name: 'Vinyasa' }).waitFor();
    await tab.see(/The studio is closed from Thu,? 4 Mar to Fri,? 5 Mar/);
    await tab.see('New floor');
    await tab.check('class-in-closure');

    await tab.goTo('Book');
    await tab.page.getByRole('button', { name: /4 March.*, closed$/ }).waitFor();
    expect(await tab.page.getByRole('note').count()).toBe(1);
    await tab.check('book-with-closures');
  });
});
