using Junctions.Cli;

using var interrupts = new Interrupts();
return Commands.Invoke(args, Shell.OfThisProcess(interrupts));
