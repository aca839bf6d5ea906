using System.CommandLine;
using System.Globalization;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

internal static class OptionChecks
{
    /// <summary>Makes the option take whole numbers in a range, and say so when it gets anything else.</summary>
    public static Option<int?> Between(this Option<int?> option, int least, int most)
    {
        option.HelpName ??= "N";
        option.CustomParser = result =>
        {
            var text = result.Tokens[^1].Value;
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out var number) || number < least || number > most)
            {
                result.AddError($"{option.Name} cannot be {Wording.Quote(text)}. Give a whole number from {least} to {Wording.Count(most)}.");
            }

            return number;
        };
        return option;
    }
}
