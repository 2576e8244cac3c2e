// The plugin checks that a pointcut's module is there. The test supplies its Spy.
