using Microsoft.Data.Sqlite;

namespace FleetActors.Journal;

/// <summary>The rows of a journal file, in order, read with plain SQL: no actor system starts and nothing is written.</summary>
internal sealed class JournalTable(string path) : IDisposable
{
    /// <summary>The pragma lets SQLite read a truncated file as far as it goes, where it would refuse all of it.</summary>
    private const string Query =
        "PRAGMA writable_schema = ON; SELECT sequence_number, manifest, message FROM journal ORDER BY ordering";

    private readonly SqliteConnection connection = new(ReadOnly(path));
    private SqliteCommand? query;
    private SqliteDataReader? rows;
    private long lastSequenceNumber;

    /// <summary>Null after the last row.</summary>
    public Row? Next()
    {
        try
        {
            rows ??= Open();
            return rows.Read() ? Current(rows) : null;
        }
        catch (SqliteException e)
        {
            throw new InvalidDataException(e.Message.TrimEnd('.'), e);
        }
    }

    public void Dispose()
    {
        query?.Dispose();
        connection.Dispose();
    }

    /// <summary>A file with no log beside it has no writer. Calling it immutable keeps SQLite from creating one.</summary>
    private static string ReadOnly(string path)
    {
        var file = Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/').TrimStart('/');
        var uri = "file:///" + string.Join('/', file.Split('/').Select(Uri.EscapeDataString));
        return new SqliteConnectionStringBuilder
        {
            DataSource = File.Exists(path + "-wal") ? uri : uri + "?immutable=1",
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        }.ToString();
    }

    private SqliteDataReader Open()
    {
        connection.Open();
        query = new SqliteCommand(Query, connection);
        return query.ExecuteReader();
    }

    private Row Current(SqliteDataReader row)
    {
        lastSequenceNumber++;
        if (row[0] is not long sequenceNumber || sequenceNumber != lastSequenceNumber)
        {
            throw new InvalidDataException($"row {lastSequenceNumber} is missing");
        }

        return row[1] is string type && row[2] is byte[] bytes
            ? new Row(type, bytes)
            : throw new InvalidDataException($"row {lastSequenceNumber} has lost its content");
    }
}
