using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetActors;

/// <summary>Where a run folder's journal is: in its journal.db, or in the database that its journal.json names.</summary>
internal static class JournalLocator
{
    public const string FileName = "journal.json";

    /// <summary>The place for a new journal. With no database, the folder's own file.</summary>
    public static JournalStore Create(string folder, PostgresDatabase? database) =>
        database is null ? FileIn(folder) : Record(folder, database.NewRun());

    /// <param name="given">Stands in for the recorded database, which lacks its password and may have moved.</param>
    public static JournalStore Find(string folder, PostgresDatabase? given)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
        {
            return FileIn(folder);
        }

        try
        {
            var address = JsonElement.Parse(TextFile.Read(path, 1).Text);
            var database = given ?? PostgresDatabase.Parse(address.GetProperty("postgresql").ToString(), isRecorded: true);
            return new PostgresStore(database, address.GetProperty("run").ToString());
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new BadInputException(
                $"{path} must be JSON with a connection string under \"postgresql\" and a run's id under \"run\". Restore it."
                + (e is FormatException ? $" {e.Message}" : ""));
        }
    }

    /// <summary>Opens a run given by its folder or by its journal.</summary>
    public static JournalReader Open(string run, PostgresDatabase? given)
    {
        var store = Directory.Exists(run) ? Find(run, given) : new SqliteStore(run);
        return store is PostgresStore || File.Exists(store.Name) ? new JournalReader(store)
            : throw new BadInputException(Directory.Exists(run)
                ? $"{run} has no {RunFolder.JournalName}. Give the folder of a run that was not made with --journal none."
                : $"There is no run {Words.Quote(run)}. Give the folder that fleetsim run wrote, or its {RunFolder.JournalName}.");
    }

    /// <summary>Makes room for a new journal, and keeps the old one.</summary>
    public static (JournalStore Old, JournalStore New) SetAside(string folder, JournalStore store)
    {
        if (store is PostgresStore shared)
        {
            return (store, Create(folder, shared.Database));
        }

        var aside = Enumerable.Range(1, int.MaxValue).Select(n => Path.Combine(folder, $"damaged-{n}.db")).First(p => !File.Exists(p));
        foreach (var suffix in SqliteStore.Suffixes.Reverse().Where(suffix => File.Exists(store.Name + suffix)))
        {
            File.Move(store.Name + suffix, aside + suffix, overwrite: true);
        }

        return (new SqliteStore(aside), store);
    }

    private static SqliteStore FileIn(string folder) => new(Path.Combine(folder, RunFolder.JournalName));

    private static PostgresStore Record(string folder, PostgresStore store)
    {
        var address = new JsonObject { ["postgresql"] = store.Database.WithoutPassword, ["run"] = store.RunId };
        AtomicFile.Write(Path.Combine(folder, FileName), address + "\n");
        return store;
    }
}
