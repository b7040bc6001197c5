package org.territorydispatch.tables;

import static org.territorydispatch.tables.Names.keys;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.territorydispatch.tables.Part.Role;

/**
 * What order files call things, in English, German, French, Spanish, Italian, Dutch and Portuguese. Headers are listed
 * without link words such as "de" and "of": see {@link Names#shortKey}.
 */
final class Vocabulary {
    private static final Set<String> WINDOW = keys("""
            time, window, time window, tw, delivery, deliver, delivery window, delivery time, delivery time window,
            slot, time slot, delivery slot, arrival, arrival time, service window, hours, opening hours, Zeit, Uhrzeit,
            Zeitfenster, Lieferzeit, Lieferfenster, Lieferzeitfenster, Lieferung, Anlieferung, Ankunft, Öffnungszeit,
            geöffnet, heure, horaire, créneau, créneau horaire, créneau livraison, fenêtre, fenêtre horaire, plage,
            plage horaire, livraison, hora, horario, ventana, ventana horaria, ventana tiempo, franja, franja horaria,
            entrega, ora, orario, finestra, finestra oraria, finestra temporale, fascia, fascia oraria, consegna, tijd,
            venster, tijdvenster, tijdsvenster, venstertijd, tijdvak, levering, janela, janela horario, janela tempo,
            janela entrega""");

    static final Set<String> WINDOW_START = ofWindow("""
            from, start, begin, open, opens, opening, earliest, after, not before, von, ab, Beginn, Anfang, frühestens,
            früheste, Öffnung, öffnet, de, début, ouverture, au plus tôt, à partir, desde, inicio, inicial, apertura,
            abre, da, dalle, inizio, van, vanaf, vroegste, opening, openings, abertura""", "ready time");
    static final Set<String> WINDOW_END = ofWindow("""
            to, end, until, till, close, closes, closing, latest, before, not after, bis, Ende, Schluss, spätestens,
            späteste, Schließung, schließt, à, fin, fermeture, au plus tard, jusqu'à, hasta, final, cierre, cierra, alle,
            fine, entro, chiusura, tot, eind, einde, uiterlijk, sluiting, sluitings, sluit, até, fim, fecho, fechamento,
            término""", "due time, deliver by, deadline");

    static final Set<String> SERVICE = keys("""
            duration, duration min, duration mins, duration minutes, service, service duration, service time min,
            service duration minutes, stop duration, stop time, stop minutes, visit duration, time at stop, time on site,
            dwell time, unloading time, Dauer, Dauer min, Dauer Minuten, Servicezeit, Servicedauer, Standzeit, Stoppzeit,
            Stoppdauer, Aufenthalt, Aufenthaltsdauer, Entladezeit, durée, durée min, durée service, durée arrêt,
            durée visite, temps service, temps arrêt, duración, duración min, duración servicio, tiempo servicio,
            tiempo parada, durata, durata min, durata servizio, durata sosta, tempo servizio, tempo sosta, duur,
            duur min, tijdsduur, servicetijd, stoptijd, lostijd, duração, duração min, duração serviço, tempo serviço,
            tempo atendimento, tempo paragem, tempo parada""");
    static final Set<String> SIZE = keys("""
            quantity, qty, parcels, packages, pieces, pcs, units, boxes, cartons, parcel count, package count,
            number parcels, number packages, no parcels, no packages, Menge, Anzahl, Stück, Stückzahl, Pakete,
            Packstücke, Anzahl Pakete, Paketanzahl, Kolli, quantité, qté, colis, nombre colis, nb colis, cantidad,
            bultos, paquetes, unidades, número bultos, quantità, qtà, colli, pacchi, numero colli, aantal, hoeveelheid,
            pakketten, aantal pakketten, aantal colli, stuks, quantidade, qtd, qtde, volumes, pacotes""");
    static final Set<String> PRIORITY = keys("prio, Priorität, priorité, prioridad, priorità, prioriteit, prioridade");
    static final Set<String> DATE = keys("""
            day, delivery day, Lieferdatum, Liefertag, Liefertermin, Zustelldatum, Tourdatum, date livraison, fecha,
            fecha entrega, data, data consegna, data entrega, leverdatum, bezorgdatum, afleverdatum""");
    static final Set<String> DRIVER =
            keys("Zusteller, chauffeur, livreur, conductor, repartidor, autista, bezorger, motorista, entregador");
    static final Set<String> LAT = keys("Breite, geografische Breite, latitudine, breedtegraad");
    static final Set<String> LON = keys("geografische Länge, Laengengrad, longitudine, lengtegraad");

    private static final Set<String> NOT_THE_STOP =
            keys("depot, warehouse, hub, origin, orig, src, source, sender, rad, radians");
    static final Guess LAT_WITHIN = new Guess(
            keys("lat, latitude, latitud, latitudine, Breitengrad, geolat, gpslat, dstlat, destlat"),
            NOT_THE_STOP,
            Set.of());
    static final Guess LON_WITHIN = new Guess(keys("""
                    lon, lng, long, longitude, longitud, longitudine, Längengrad, geolon, geolng, geolong, gpslon,
                    gpslng, gpslong, dstlon, dstlng, destlon, destlng, destlong"""), NOT_THE_STOP, Set.of());
    static final Guess DATE_WITHIN =
            new Guess(keys("date, Datum, fecha"), keys("birth, birthday, nacimiento, naissance, utc, gmt"), keys("""
                    order, ordered, created, creation, invoice, purchase, booking, booked, updated, modified, export,
                    print, ship, shipped, shipping, pickup, received, payment, expiry, last, commande, facture, pedido,
                    factura, creación, Bestell, Auftrag, Rechnung"""));

    static final List<Part> NAME = List.of(
            new Part(0, Role.MAIN, keys("""
                    name, full name, recipient, recipient name, receiver, receiver name, consignee, consignee name,
                    addressee, customer, customer name, client, client name, ship to name, shipping name, delivery name,
                    stop name, location name, Empfänger, Empfaenger, Empfängername, Kunde, Kundenname, nom,
                    destinataire, nom client, nom destinataire, nombre, destinatario, cliente, nombre cliente, nome,
                    nome cliente, nominativo, naam, ontvanger, geadresseerde, klant, klantnaam""")),
            new Part(0, Role.WORD, keys("first name, given name, forename, Vorname, prénom, voornaam")),
            new Part(0, Role.WORD, keys("""
                    last name, surname, family name, Nachname, apellido, apellidos, cognome, achternaam, apelido,
                    sobrenome""")),
            new Part(1, Role.MORE, keys("""
                    company, company name, business, business name, organisation, organization, shipping company, Firma,
                    Firmenname, Unternehmen, société, entreprise, raison sociale, empresa, razón social, azienda, ditta,
                    ragione sociale, bedrijf, bedrijfsnaam, razão social""")),
            new Part(2, Role.MORE, keys("""
                    contact, contact name, contact person, attention, attn, Ansprechpartner, Kontakt, contacto, contato,
                    referente, contactpersoon""")));

    static final List<Part> ADDRESS = List.of(
            new Part(0, Role.MAIN, keys("""
                    address, addr, address 1, addr 1, address line 1, address line, full address, street, street 1,
                    street name, street address, delivery address, shipping address, shipping address 1,
                    shipping street, ship to address, customer address, recipient address, destination address, Adresse,
                    Adresse 1, Anschrift, Lieferadresse, Lieferanschrift, Straße, Strasse, Str, Straße und Hausnummer,
                    Straße Hausnummer, Straße Nr, Strasse Nr, rue, voie, adresse livraison, dirección, domicilio, calle,
                    dirección entrega, indirizzo, via, indirizzo consegna, adres, straat, straatnaam, afleveradres,
                    bezorgadres, endereço, morada, rua, logradouro, endereço entrega""")),
            new Part(0, Role.CODE, keys("""
                    house number, house no, house nr, street number, street no, building number, Hausnummer, Hausnr,
                    numéro rue, numéro voie, número calle, número exterior, civico, numero civico, huisnummer, huisnr,
                    número porta""")),
            new Part(0, Role.CODE, keys("toevoeging, huisnummer toevoeging, Hausnummernzusatz")),
            new Part(1, Role.MORE, keys("""
                    address 2, addr 2, address line 2, street 2, shipping address 2, Adresse 2, Adresszusatz,
                    complément, complément adresse, dirección 2, indirizzo 2, adres 2, complemento""")),
            new Part(1, Role.MORE, keys("address 3, address line 3, Ortsteil, barrio, colonia, bairro")),
            new Part(1, Role.LABELLED, keys("apartment, apt, flat, suite, Wohnung, appartement, apartamento, interno")),
            new Part(1, Role.LABELLED, keys("floor, Etage, Stockwerk, piso, piano, verdieping, andar")),
            new Part(2, Role.CODE, keys("""
                    zip, zip code, postcode, postal code, shipping zip, PLZ, Postleitzahl, code postal, CP,
                    código postal, CAP, codice postale, CEP""")),
            new Part(2, Role.MORE, keys("""
                    city, town, town city, suburb, locality, shipping city, delivery city, ship to city, Ort, Stadt,
                    Wohnort, PLZ Ort, ville, commune, localité, ciudad, localidad, población, municipio, città, comune,
                    località, plaats, woonplaats, stad, cidade, localidade""")),
            new Part(2, Role.MORE, keys("""
                    state, province, state province, shipping province, Bundesland, provincia, provincie, UF""")),
            new Part(3, Role.MORE, keys("country, country code, shipping country, Land, pays, país, paese, nazione")));

    /** A house number only if the column follows the street's: elsewhere it numbers the rows. */
    static final Set<String> NUMBER = keys("no, nr, nº, n°, num, number, Nummer, numéro");

    static final List<Part> PHONE = List.of(new Part(0, Role.MAIN, keys("""
                    phone, phone number, phone no, telephone, telephone number, tel, tel no, contact phone,
                    contact number, customer phone, recipient phone, shipping phone, Telefon, Telefonnummer, Tel Nr,
                    Rufnummer, numéro téléphone, teléfono, número teléfono, telefoon, telefoonnummer, telefone""")), new Part(1, Role.MORE, keys("""
                    mobile, mobile phone, mobile number, cell phone, phone 2, Mobil, Handy, Mobilnummer, Handynummer,
                    portable, móvil, celular, cellulare, mobiel, gsm, telemóvel""")));

    static final List<Part> NOTE = List.of(
            new Part(0, Role.MAIN, keys("""
                    note, notes, comment, comments, remark, remarks, memo, customer note, customer notes, order note,
                    order notes, Notiz, Notizen, Bemerkung, Bemerkungen, Kommentar, Anmerkung, Anmerkungen, commentaire,
                    commentaires, remarque, remarques, nota, notas, comentario, comentarios, observación, observaciones,
                    commento, commenti, osservazioni, opmerking, opmerkingen, notitie, notities, observação,
                    observações, obs""")),
            new Part(1, Role.MORE, keys("""
                    instruction, instructions, delivery instructions, special instructions, delivery note,
                    delivery notes, driver note, driver notes, Hinweis, Hinweise, Lieferhinweis, Zustellhinweis,
                    consignes, instructions livraison, instrucciones, istruzioni, instructies, instruções""")),
            new Part(2, Role.LABELLED, keys("""
                    reference, ref, ref no, reference number, reference no, customer reference, customer ref,
                    your reference, Referenz, Referenznummer, referencia, riferimento, referentie, kenmerk""")),
            new Part(2, Role.LABELLED, keys("""
                    order no, order ref, order reference, Auftrag, Auftragsnummer, Auftragsnr, Bestellnummer, commande,
                    numéro commande, n° commande, pedido, número pedido, ordine, numero ordine, ordernummer,
                    bestelnummer""")));

    static final Map<String, Long> PRIORITIES = priorities(Map.of(
            0L, "l, low, niedrig, gering, basse, bas, faible, baja, bajo, bassa, basso, laag, baixa, baixo",
            25L,
                    "m, n, medium, med, normal, standard, mittel, moyenne, moyen, normale, media, medio, gemiddeld, normaal",
            50L, "h, high, hoch, haute, haut, élevée, alta, alto, hoog",
            100L, "c, critical, urgent, highest, very high, dringend, kritisch, critique, urgente, crítica, spoed"));

    static final Set<String> YES = keys("true, yes, y, 1, ja, j, wahr, oui, vrai, sí, sim");
    static final Set<String> NO = keys("false, no, n, 0, nein, falsch, non, faux, nee, não");

    private Vocabulary() {}

    /** Each word for one end of a window: alone, and before or after each word for the window. */
    private static Set<String> ofWindow(String ends, String others) {
        var all = new HashSet<>(keys(others));
        for (String end : keys(ends)) {
            all.add(end);
            for (String window : WINDOW) {
                all.add(window + end);
                all.add(end + window);
            }
        }
        return Set.copyOf(all);
    }

    private static Map<String, Long> priorities(Map<Long, String> words) {
        var byKey = new HashMap<String, Long>();
        words.forEach((priority, list) -> keys(list).forEach(key -> byKey.put(key, priority)));
        return Map.copyOf(byKey);
    }
}
