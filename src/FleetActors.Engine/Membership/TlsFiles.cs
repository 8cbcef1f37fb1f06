using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace FleetActors.Engine;

/// <summary>Loads the certificates that a cluster file names.</summary>
internal static class TlsFiles
{
    private const int MostMegabytes = 1;

    public static MutualTls Read(ClusterKeys keys)
    {
        var certificate = keys.Required("tls.certificate", "Name this member's certificate, a PEM or PKCS #12 file.");
        var authority = keys.Required("tls.authority", "Name the PEM certificate of the authority that signs the members' certificates.");
        var (own, chain) = Load(certificate, "Give a PEM file with its tls.key, or a PKCS #12 file with its tls.password.", () =>
            Own(keys, certificate));
        var tls = new MutualTls(own, chain, Load(authority, "Give a certificate in PEM form.", () => Certificates(Pem(keys, authority))));
        return tls.Fault(own) is { } fault
            ? throw certificate.Error($"would be refused by the other members ({fault}). Have tls.authority sign a new one.")
            : tls;
    }

    private static T Load<T>(Setting file, string remedy, Func<T> load)
    {
        try
        {
            return load();
        }
        catch (Exception e) when (e is CryptographicException or ArgumentException)
        {
            throw file.Error($"cannot be used. {remedy} {e.Message}");
        }
    }

    /// <summary>With all the certificates in its file.</summary>
    private static (X509Certificate2 Own, X509Certificate2Collection Chain) Own(ClusterKeys keys, Setting certificate)
    {
        // The usual refusal would quote the value.
        var password = keys["tls.password"] is { } secret
            ? (secret.Value as HoconText)?.Text ?? throw secret.Error("must be text. Put it in quotes.")
            : null;
        if (keys["tls.key"] is not { } key)
        {
            var bundle = X509CertificateLoader.LoadPkcs12CollectionFromFile(keys.PathOf(certificate), password);
            var keyed = bundle.FirstOrDefault(one => one.HasPrivateKey);
            return (keyed ?? throw new CryptographicException("It holds no private key."), bundle);
        }

        var pem = Pem(keys, certificate);
        using var pair = password is null
            ? X509Certificate2.CreateFromPem(pem, Pem(keys, key))
            : X509Certificate2.CreateFromEncryptedPem(pem, Pem(keys, key), password);

        // Windows does TLS only with a key that was imported from PKCS #12.
        return (X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null), Certificates(pem));
    }

    private static X509Certificate2Collection Certificates(string pem)
    {
        var all = new X509Certificate2Collection();
        all.ImportFromPem(pem);
        return all.Count > 0 ? all : throw new CryptographicException("It holds no certificate.");
    }

    private static string Pem(ClusterKeys keys, Setting file) => TextFile.Read(keys.PathOf(file), MostMegabytes).Text;
}
