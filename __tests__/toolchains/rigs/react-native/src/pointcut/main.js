class PayService {
  pay() {}
}

class MailService {
  send() {}
}

new PayService().pay();
new MailService().send();
