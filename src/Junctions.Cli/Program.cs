using Junctions.Cli;
using Junctions.Engine;

Residence.OwnsProcess = true;
using var interrupts = new Interrupts();
return Commands.Invoke(args, Shell.OfThisProcess(interrupts));

// ASP.NET Core would otherwise make it public.
internal sealed partial class Program;
