using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace FleetActors.Cli;

/// <summary>An option that takes a whole number from 1 to a limit.</summary>
internal sealed class CountOption : Option<int?>
{
    public CountOption(string name, int most, string description)
        : base(name)
    {
        Description = description;
        HelpName = "N";
        CustomParser = given => (int)Whole(given, name, 1, most);
    }

    /// <summary>The stock parser's refusal names a .NET type.</summary>
    public static long Whole(ArgumentResult given, string name, long least, long most)
    {
        var text = given.Tokens[0].Value;
        if (!long.TryParse(text, CultureInfo.InvariantCulture, out var number) || number < least || number > most)
        {
            given.AddError(
                $"{name} must be a whole number from {Words.Number(least)} to {Words.Number(most)}, but is {Words.Quote(text)}.");
        }

        return number;
    }
}
