exports.run = function (amount) {
  function aliased(value) { arguments[0] = 5; return value; }
  function Point() { this.isNew = !!new.target; }
  Point.prototype.show = function () { return this.isNew; };
  return [aliased(amount), new Point().show()];
};
