using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetActors.Cli;

/// <summary>Where a run folder's journal is: in its journal.db, or in the database that its journal.json names.</summary>
internal static class JournalAddress
{
    public const string FileName = "journal.json";

    /// <summary>The place for a new journal. With no database, the folder's own file.</summary>
    public static JournalPlace Create(string folder, PostgresDatabase? database) =>
        database is null ? FileIn(folder) : Record(folder, database.NewRun());

    /// <param name="given">Stands in for the recorded database, which lacks its password and may have moved.</param>
    public static JournalPlace Find(string folder, PostgresDatabase? given)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
        {
            return FileIn(folder);
        }

        try
        {
            var address = JsonElement.Parse(TextFile.Read(path, 1).Text);
            var database = given ?? PostgresDatabase.TryParse(address.GetProperty("postgresql").ToString());
            return new PostgresPlace(database ?? throw new FormatException(), address.GetProperty("run").ToString());
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new BadInputException(
                $"{path} must be JSON with a connection string under \"postgresql\" and a run's id under \"run\". Restore it.");
        }
    }

    /// <summary>Opens a run given by its folder or by its journal.</summary>
    public static JournalReader Open(string run, PostgresDatabase? given)
    {
        var place = Directory.Exists(run) ? Find(run, given) : new SqlitePlace(run);
        return place is PostgresPlace || File.Exists(place.Name) ? new JournalReader(place)
            : throw new BadInputException(Directory.Exists(run)
                ? $"{run} has no {RunFolder.JournalName}. Give the folder of a run that was not made with --journal none."
                : $"There is no run {Words.Quote(run)}. Give the folder that fleetsim run wrote, or its {RunFolder.JournalName}.");
    }

    /// <summary>Makes room for a new journal, and keeps the old one.</summary>
    public static (JournalPlace Old, JournalPlace New) SetAside(string folder, JournalPlace place)
    {
        if (place is PostgresPlace shared)
        {
            return (place, Create(folder, shared.Database));
        }

        var aside = Enumerable.Range(1, int.MaxValue).Select(n => Path.Combine(folder, $"damaged-{n}.db")).First(p => !File.Exists(p));
        foreach (var suffix in SqlitePlace.Suffixes.Reverse().Where(suffix => File.Exists(place.Name + suffix)))
        {
            File.Move(place.Name + suffix, aside + suffix, overwrite: true);
        }

        return (new SqlitePlace(aside), place);
    }

    private static SqlitePlace FileIn(string folder) => new(Path.Combine(folder, RunFolder.JournalName));

    private static PostgresPlace Record(string folder, PostgresPlace place)
    {
        var address = new JsonObject { ["postgresql"] = place.Database.WithoutPassword, ["run"] = place.RunId };
        WholeFile.Write(Path.Combine(folder, FileName), address + "\n");
        return place;
    }
}
