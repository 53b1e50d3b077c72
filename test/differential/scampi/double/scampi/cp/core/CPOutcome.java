package scampi.cp.core;

public enum CPOutcome { Failure, Suspend, Success }
