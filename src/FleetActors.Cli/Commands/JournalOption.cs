using System.CommandLine;

namespace FleetActors.Cli;

/// <summary>The --journal flag. No message repeats its value, which may hold a password.</summary>
internal sealed class JournalOption : Option<string?>
{
    public JournalOption(string description, string helpName)
        : base("--journal")
    {
        Description = description;
        HelpName = helpName;
    }

    /// <summary>Null if the flag is not given.</summary>
    public JournalChoice? Choice(ParseResult line) =>
        line.GetValue(this) is { } text ? new JournalChoice(text == "none", Database(line)) : null;

    /// <summary>Null unless the flag names a database.</summary>
    public PostgresDatabase? Database(ParseResult line)
    {
        try
        {
            return line.GetValue(this) is not { } text || text is "none" or "sqlite" ? null : PostgresDatabase.Parse(text);
        }
        catch (FormatException refusal)
        {
            throw new BadInputException($"--journal must be none, sqlite or a PostgreSQL connection string. {refusal.Message}");
        }
    }
}
