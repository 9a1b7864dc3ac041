import type { Field } from "./roster.ts";

/**
 * Column names by field. Case, accents, spaces and punctuation do not count. Where a file has several columns for
 * one field, the one from the earliest list is read.
 */
export const HEADING_WORDS: Partial<Record<Field, string[]>> = {
  name: [
    `full name, student name, name of student, last first, last name first name, surname first name, first last,
    first and last name, first name last name, last first middle, lastname firstname middle, sortable name,
    vollständiger Name, Name Vorname, Nachname Vorname, Vor- und Nachname, nom complet, nom prénom, nom et prénom,
    prénom nom, prénom et nom, nombre completo, nombre y apellidos, nombre y apellido, apellidos y nombre,
    apellidos y nombres, apellidos nombre, nome completo, nome e cognome, volledige naam, imię i nazwisko,
    jméno a příjmení, ad soyad, adı soyadı, ФИО, ПІБ, полное имя, ονοματεπώνυμο, الاسم الكامل, اسم الطالب, שם מלא,
    姓名, 学生姓名, 學生姓名, 氏名, 学生氏名, 성명, họ và tên, họ tên, nama lengkap`,
    `name, names, nom, nombre, nome, naam, namn, navn, nimi, nafn, név, nume, nama, الاسم, שם, 名前, 이름, ชื่อ`,
    `display name, preferred name, legal name, student, students, learner, participant, pupil, person, étudiant,
    estudiante, alumno, aluno, studente, Studierende, Teilnehmer, студент, الطالب, 学生, 學生`,
  ],
  givenName: [
    `first name, first names, given name, given names, forename, forenames, first, given, fname, Vorname, prénom,
    nombres, primer nombre, primeiro nome, nome próprio, voornaam, förnamn, fornavn, etunimi, imię, jméno,
    křestní jméno, meno, ime, keresztnév, prenume, ad, adı, имя, ім'я, όνομα, الاسم الأول, שם פרטי, 名, 名字, tên`,
    "preferred first name, legal first name, roepnaam",
  ],
  familyName: [
    `last name, last names, family name, surname, surnames, last, family, lname, Nachname, Familienname,
    nom de famille, apellido, apellidos, primer apellido, apellido paterno, cognome, cognoms, sobrenome, apelido,
    achternaam, efternamn, efternavn, etternavn, sukunimi, nazwisko, příjmení, priezvisko, prezime, vezetéknév,
    nume de familie, soyad, soyadı, фамилия, прізвище, επώνυμο, επίθετο, اسم العائلة, الاسم الأخير, اللقب,
    שם משפחה, 姓, 姓氏, 성, họ, นามสกุล`,
    "preferred last name, legal last name",
  ],
  secondFamilyName: ["segundo apellido, apellido materno"],
  email: [
    `student email, student email address, university email, campus email, school email, institutional email,
    college email, official email, primary email`,
    `email, emails, email address, email addr, email id, mail, mail address, E-Mail-Adresse, Mailadresse, courriel,
    adresse de courriel, adresse courriel, adresse e-mail, adresse mail, adresse électronique, mél, correo,
    correo electrónico, dirección de correo, dirección de correo electrónico, endereço de email, indirizzo email,
    posta elettronica, e-mailadres, e-post, e-postadress, e-postadresse, sähköposti, sähköpostiosoite, adres e-mail,
    e-mailová adresa, e-mail cím, e-posta, e-posta adresi, почта, эл. почта, электронная почта,
    адрес электронной почты, البريد الإلكتروني, عنوان البريد الإلكتروني, البريد, דוא"ל, 邮箱, 电子邮件, 电子邮箱,
    电子邮件地址, 電子郵件, 電子郵件信箱, メール, メールアドレス, 이메일, 이메일 주소, อีเมล`,
    "preferred email",
  ],
  login: [
    `SIS login ID, username, login, login ID, login name, logon, user login, NetID, network ID, uniqname,
    Benutzername, Anmeldename, Benutzerkennung, nom d'utilisateur, identifiant, usuario, nombre de usuario,
    nome de usuário, nome de utilizador, nome utente, gebruikersnaam, användarnamn, brugernavn, brukernavn,
    käyttäjätunnus, nazwa użytkownika, uživatelské jméno, kullanıcı adı, логин, имя пользователя, اسم المستخدم,
    用户名, 帳號, ユーザ名, ユーザー名, 아이디`,
    "user ID, user, account, computing ID",
  ],
  studentId: [
    `SIS user ID, OrgDefinedId, student ID, student ID number, student number, student no, student num, student nr,
    student code, student identifier, SID, SIS ID, university ID, campus ID, school ID, banner ID, EMPLID, UIN, matriculation number,
    matric number, matric no, registration number, registration no, reg no, roll number, roll no, enrollment number,
    enrolment number, Matrikelnummer, Matrikelnr, Matr.-Nr., numéro étudiant, numéro d'étudiant, no étudiant,
    n° étudiant, matricule, matrícula, número de matrícula, número de estudiante, número de aluno, matricola,
    studentnummer, studentennummer, studienummer, opiskelijanumero, numer indeksu, nr indeksu, nr albumu,
    numer albumu, öğrenci no, öğrenci numarası, номер студента, номер зачётной книжки, الرقم الجامعي, رقم الطالب,
    学号, 學號, 学籍番号, 学生番号, 학번, MSSV, NIM`,
    `ID number, ID no, identification number, ID-Nummer, numéro d'identification, número de ID,
    número de identificación, número de identificação, codice identificativo, numer ID, индивидуальный номер,
    رقم المعرف, IDナンバー`,
    "ID, identifier, UID",
  ],
  section: [
    `section, sections, section name, section number, section no, section code, section ID, class section,
    course section, sec, sect, Sektion, Abschnitt, sección, seção, secção, sezione, sectie, şube, الشعبة, 분반`,
    `group, groups, group name, lab section, lab group, tutorial group, recitation, Gruppe, Gruppen, groupe, groupes,
    grupo, grupos, gruppo, gruppi, turma, groep, groepen, grupp, ryhmä, grupa, skupina, csoport, grup, группа,
    группы, група, τμήμα, المجموعة, 班级, 班級, 小组, クラス, グループ`,
  ],
  role: ["role, roles, course role, Rolle, Rollen, rôle, rol"],
};
