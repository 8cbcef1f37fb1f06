using System.Text.RegularExpressions;
using Npgsql;

namespace FleetActors.Journal;

/// <summary>
/// Reads a connection string in Npgsql's form, in psql's or as a URL, with the variables that psql obeys and Npgsql does not.
/// No refusal quotes anything that could be part of a password.
/// </summary>
internal static partial class PostgresAddress
{
    private const string Forms = "Write it as \"Host=db;Database=runs;Username=ann\", as \"host=db dbname=runs user=ann\" or as " +
        "postgres://ann@db/runs. Quote a password that has spaces or semicolons, and in a URL percent-encode it.";

    /// <summary>psql's keys that Npgsql spells otherwise than with spaces for underscores.</summary>
    private static readonly Dictionary<string, string> Renamed = new(StringComparer.OrdinalIgnoreCase)
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslnegotiation"] = "SSL Negotiation",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives"] = "Tcp Keepalive",
        ["keepalives_idle"] = "Tcp Keepalive Time",
        ["keepalives_interval"] = "Tcp Keepalive Interval",
    };

    /// <summary>Each variable, its key, and whether it says where the database is.</summary>
    private static readonly (string Name, string Key, bool Locates)[] Variables =
    [
        ("PGHOST", "Host", true), ("PGPORT", "Port", true), ("PGDATABASE", "Database", true), ("PGSSLMODE", "SSL Mode", false),
        ("PGCHANNELBINDING", "Channel Binding", false), ("PGGSSENCMODE", "GSS Encryption Mode", false),
        ("PGCONNECT_TIMEOUT", "Timeout", false),
    ];

    /// <param name="variable">Looks one up in the environment.</param>
    /// <param name="isRecorded">Whether a run has stored it. Then it says in full where the database is.</param>
    /// <exception cref="FormatException">With a sentence or two for the user.</exception>
    public static NpgsqlConnectionStringBuilder Parse(string text, Func<string, string?> variable, bool isRecorded)
    {
        var settings = new NpgsqlConnectionStringBuilder();
        var url = Url().Match(text);
        var isAfterPassword = false;
        foreach (var (key, value) in url.Success ? PairsOf(url) : PsqlPairs(text) ?? NpgsqlPairs(text))
        {
            Set(settings, key, value, isAfterPassword ? "A key after the password" : $"The key '{key}'");
            isAfterPassword |= url.Success ? key == "password" : settings.Password is not null;
        }

        foreach (var (name, key, _) in Variables.Where(one => !(isRecorded && one.Locates) && !settings.Has(one.Key)))
        {
            Set(settings, key, variable(name), $"The variable {name}");
        }

        if (settings.SslMode == SslMode.Require && (settings.RootCertificate ?? variable("PGSSLROOTCERT")) is not (null or ""))
        {
            // So does psql, and Npgsql would pass over the authority.
            settings.SslMode = SslMode.VerifyCA;
        }

        return settings.Host is null or "" ? throw new FormatException($"It names no host, and neither does PGHOST. {Forms}")
            : settings.Host.Contains('=') ? throw new FormatException(Forms)
            : settings;
    }

    /// <summary>Whether the key was given. The builder's own ContainsKey says whether it could be.</summary>
    public static bool Has(this NpgsqlConnectionStringBuilder settings, string key) => settings.ShouldSerialize(key);

    private static void Set(NpgsqlConnectionStringBuilder settings, string key, string? value, string what)
    {
        var name = Renamed.GetValueOrDefault(key) ?? key.Replace('_', ' ');
        if (!settings.ContainsKey(name))
        {
            throw new FormatException($"{what} is not known. Correct or remove it.");
        }

        try
        {
            settings[name] = name.Replace(" ", "").ToUpperInvariant() switch
            {
                _ when value is null or "" => null,
                "SSLMODE" => value.Replace("-", ""),
                "TCPKEEPALIVE" when value is "0" or "1" => value == "1",
                "ROOTCERTIFICATE" when value == "system" => UseSystemAuthorities(settings),
                _ => value,
            };
        }
        catch (Exception e) when (e is ArgumentException or FormatException or OverflowException)
        {
            throw new FormatException($"{what} has a value that it cannot take. Correct it.");
        }
    }

    /// <summary>With no root certificate Npgsql trusts the machine's authorities. psql then insists on the host's name.</summary>
    private static object? UseSystemAuthorities(NpgsqlConnectionStringBuilder settings)
    {
        settings.SslMode = SslMode.VerifyFull;
        return null;
    }

    private static IEnumerable<(string Key, string? Value)> PairsOf(Match url)
    {
        string? Part(string name) => Uri.UnescapeDataString(url.Groups[name].Value);
        (string, string?)[] parts =
        [
            ("Host", Part("host")), ("Port", Part("port")), ("Database", Part("database")), ("Username", Part("user")),
            ("Password", Part("password")),
        ];
        return parts.Concat(url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2))
            .Select(pair => (pair[0], (string?)Uri.UnescapeDataString(pair.ElementAtOrDefault(1) ?? ""))));
    }

    /// <summary>Null if semicolons part the pairs, or if it is no such list at all.</summary>
    private static IEnumerable<(string Key, string? Value)>? PsqlPairs(string text) =>
        Psql().Match(text) is { Success: true } list && list.Groups["value"].Captures[0].Value is var first
        && (first.StartsWith('\'') || !first.Contains(';')) && !first.StartsWith('"')
            ? list.Groups["key"].Captures.Zip(list.Groups["value"].Captures, (key, value) =>
                (key.Value, (string?)Escape().Replace(value.Value is ['\'', .. var quoted, '\''] ? quoted : value.Value, "$1")))
            : null;

    private static IEnumerable<(string Key, string? Value)> NpgsqlPairs(string text)
    {
        try
        {
            var pairs = new System.Data.Common.DbConnectionStringBuilder { ConnectionString = text };
            string[] keys = [.. pairs.Keys.Cast<string>()];
            return keys.Any(key => key.AsSpan().ContainsAny("@:/")) ? throw new FormatException(Forms)
                : keys.Select(key => (key, pairs[key].ToString()));
        }
        catch (ArgumentException)
        {
            throw new FormatException(Forms);
        }
    }

    /// <summary>A # or a second @ is the sign of a password with a character that should have been escaped.</summary>
    [GeneratedRegex(
        """
        ^postgres(ql)?:// ((?<user>[^:@/?\#]*) (:(?<password>[^@/?\#]*))? @)?
        (\[(?<host>[0-9a-f:.]+)\] (:(?<port>[0-9]+))? | (?<host>[^:@/?\#,]*) (:(?<port>[0-9]*))? | (?<host>[^@/?\#]*,[^@/?\#]*))
        (/(?<database>[^@?\#]*))? (\?(?<query>(?(user)[^\#]*|(?(database)[^\#]*|[^@\#]*))))? \z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Url();

    [GeneratedRegex(@"^\s*(?>(?<key>\w+)\s*=\s*(?<value>'(\\.|[^'\\])*'|(\\.|[^\s\\])+)(\s+|\z))+\z")]
    private static partial Regex Psql();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
