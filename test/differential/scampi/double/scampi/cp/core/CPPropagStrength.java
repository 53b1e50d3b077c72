package scampi.cp.core;

public enum CPPropagStrength { Weak, Medium, Strong }
