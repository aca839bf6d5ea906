using System.CommandLine;
using System.Globalization;
using Junctions.Formats.Text;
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

    /// <summary>Makes the option take a duration such as 30s. Never is the longest there is.</summary>
    public static Option<TimeSpan?> Duration(this Option<TimeSpan?> option, double least, bool orNever = false)
    {
        const double Year = 365 * 86400;
        option.HelpName ??= "TIME";
        option.CustomParser = result =>
        {
            var text = result.Tokens[^1].Value;
            if (Durations.Seconds(text) is { } seconds && seconds >= least && seconds <= Year)
            {
                return TimeSpan.FromSeconds(seconds);
            }

            if (!orNever || text != "never")
            {
                result.AddError(
                    $"{option.Name} cannot be {Wording.Quote(text)}. Give a time from {Wording.Number(least)} s to a year, such as 30s or 5min"
                    + (orNever ? ", or never." : "."));
            }

            return TimeSpan.MaxValue;
        };
        return option;
    }

    /// <summary>Makes the option take one of these words, in any letter case, and name them when it gets anything else.</summary>
    public static Option<string> OneOf(this Option<string> option, params string[] words)
    {
        option.CompletionSources.Add(words);
        option.CustomParser = result =>
        {
            var text = result.Tokens[^1].Value;
            var word = Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
            if (word is null)
            {
                result.AddError($"{option.Name} cannot be {Wording.Quote(text)}. Give {Wording.OneOf(words)}.");
            }

            return word;
        };
        return option;
    }
}
